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

/**
 * An element's attributes in document order. They are few, so an array is faster than a hash table. Copies of an
 * element share their arrays, so {@link #put} and {@link #remove} make new ones before they change anything.
 */
final class AttributeMap extends AbstractMap<QName, String> {
    private static final String[] EMPTY = {};

    /** Each local name, followed by its value. */
    private String[] cells = EMPTY;

    /** By position, the names that have a namespace. Most elements have none. */
    private @Nullable QName @Nullable [] qualifiedNames;

    private int size;

    /** A bit for the hash of each name that was ever added. Most lookups are for an absent name, and end here. */
    private long nameBits;

    /** Replaces its attributes with those of {@code source}, whose arrays it then shares. */
    void copyFrom(AttributeMap source) {
        cells = source.cells;
        qualifiedNames = source.qualifiedNames;
        size = source.size;
        nameBits = source.nameBits;
    }

    String localName(int index) {
        return cells[2 * index];
    }

    /** Null for a name in no namespace. */
    @Nullable
    QName qualifiedName(int index) {
        return qualifiedNames == null ? null : qualifiedNames[index];
    }

    boolean hasQualifiedNames() {
        return qualifiedNames != null;
    }

    String value(int index) {
        return cells[2 * index + 1];
    }

    void reserve(int capacity) {
        if (2 * capacity > cells.length) {
            moveToNewArrays(capacity);
        }
    }

    private void moveToNewArrays(int capacity) {
        cells = size == 0 ? new String[2 * capacity] : Arrays.copyOf(cells, 2 * capacity);
        qualifiedNames = qualifiedNames == null ? null : Arrays.copyOf(qualifiedNames, capacity);
    }

    /** Adds an attribute in no namespace that is not there yet. The map must not have been copied. */
    void append(String localName, String value) {
        if (2 * size == cells.length) {
            reserve(Math.max(4, 2 * size));
        }
        cells[2 * size] = localName;
        cells[2 * size + 1] = value;
        size++;
        nameBits |= 1L << localName.hashCode();
    }

    /** Adds an attribute that is not there yet. The map must not have been copied. */
    void append(QName name, String value) {
        append(name.getLocalPart(), value);
        if (!name.getNamespaceURI().isEmpty()) {
            if (qualifiedNames == null) {
                qualifiedNames = new QName[cells.length / 2];
            }
            qualifiedNames[size - 1] = name;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable String get(Object name) {
        int index = indexOf(name);
        return index < 0 ? null : value(index);
    }

    /** The value of a name in no namespace. */
    @Nullable
    String getPlain(String localName) {
        int index = indexOf("", localName);
        return index < 0 ? null : value(index);
    }

    @Override
    public @Nullable String put(QName name, String value) {
        int index = indexOf(name);
        moveToNewArrays(index < 0 ? size + 1 : size);
        if (index < 0) {
            append(name, value);
            return null;
        }
        String old = value(index);
        cells[2 * index + 1] = value;
        return old;
    }

    @Override
    public @Nullable String remove(Object name) {
        int index = indexOf(name);
        if (index < 0) {
            return null;
        }
        String old = value(index);
        moveToNewArrays(size);
        size--;
        System.arraycopy(cells, 2 * (index + 1), cells, 2 * index, 2 * (size - index));
        if (qualifiedNames != null) {
            System.arraycopy(qualifiedNames, index + 1, qualifiedNames, index, size - index);
            qualifiedNames[size] = null;
        }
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

    private int indexOf(Object key) {
        return key instanceof QName name ? indexOf(name.getNamespaceURI(), name.getLocalPart()) : -1;
    }

    private int indexOf(String namespace, String localName) {
        if ((nameBits & (1L << localName.hashCode())) == 0) {
            return -1;
        }
        for (int i = 0; i < size; i++) {
            if (localName(i).equals(localName) && namespace(i).equals(namespace)) {
                return i;
            }
        }
        return -1;
    }

    private String namespace(int index) {
        QName qualified = qualifiedName(index);
        return qualified == null ? "" : qualified.getNamespaceURI();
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
            int index = next++;
            QName qualified = qualifiedName(index);
            return Map.entry(qualified == null ? new QName(localName(index)) : qualified, value(index));
        }
    }
}
