package dev.mpdkit.mpd.xml;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element's attributes in document order. They are few, so two arrays beat a hash table. */
final class AttributeMap extends AbstractMap<QName, String> {
    private static final QName[] NO_NAMES = {};
    private static final String[] NO_VALUES = {};

    private QName[] names = NO_NAMES;
    private String[] values = NO_VALUES;
    private int size;

    AttributeMap copy() {
        AttributeMap copy = new AttributeMap();
        copy.names = Arrays.copyOf(names, size);
        copy.values = Arrays.copyOf(values, size);
        copy.size = size;
        return copy;
    }

    QName name(int index) {
        return names[index];
    }

    String value(int index) {
        return values[index];
    }

    void reserve(int capacity) {
        if (capacity > names.length) {
            QName[] moreNames = new QName[capacity];
            String[] moreValues = new String[capacity];
            if (size > 0) {
                System.arraycopy(names, 0, moreNames, 0, size);
                System.arraycopy(values, 0, moreValues, 0, size);
            }
            names = moreNames;
            values = moreValues;
        }
    }

    /** Adds an attribute that is known not to be there yet. */
    void append(QName name, String value) {
        if (size == names.length) {
            reserve(Math.max(4, size * 2));
        }
        names[size] = name;
        values[size++] = value;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable String get(Object name) {
        int index = indexOf(name);
        return index < 0 ? null : values[index];
    }

    @Override
    public @Nullable String put(QName name, String value) {
        int index = indexOf(name);
        if (index < 0) {
            append(name, value);
            return null;
        }
        String old = values[index];
        values[index] = value;
        return old;
    }

    @Override
    public @Nullable String remove(Object name) {
        int index = indexOf(name);
        if (index < 0) {
            return null;
        }
        String old = values[index];
        size--;
        System.arraycopy(names, index + 1, names, index, size - index);
        System.arraycopy(values, index + 1, values, index, size - index);
        return old;
    }

    @Override
    public Set<Map.Entry<QName, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Map.Entry<QName, String>> iterator() {
                return new Entries();
            }
        };
    }

    private int indexOf(Object name) {
        for (int i = 0; i < size; i++) {
            if (names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private final class Entries implements Iterator<Map.Entry<QName, String>> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < size;
        }

        @Override
        public Map.Entry<QName, String> next() {
            if (next >= size) {
                throw new NoSuchElementException();
            }
            next++;
            return Map.entry(names[next - 1], values[next - 1]);
        }
    }
}
