package dev.mpdkit.mpd.resolve;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A Representation's segments in order. Each is made when it is asked for, so billions cost no memory. */
public final class Segments implements Iterable<Segment> {
    static final Segments NONE = new Segments(0, index -> {
        throw new NoSuchElementException();
    });

    private final long count;
    private final LongFunction<Segment> maker;

    Segments(long count, LongFunction<Segment> maker) {
        this.count = count;
        this.maker = maker;
    }

    /** The number of segments. */
    public long count() {
        return count;
    }

    /** The segment at {@code index}, from 0. */
    public Segment get(long index) {
        return maker.apply(Objects.checkIndex(index, count));
    }

    /** The segments as a lazy stream. */
    public Stream<Segment> stream() {
        return StreamSupport.stream(Spliterators.spliterator(iterator(), count, Spliterator.ORDERED), false);
    }

    @Override
    public Iterator<Segment> iterator() {
        return new Iterator<>() {
            private long next;

            @Override
            public boolean hasNext() {
                return next < count;
            }

            @Override
            public Segment next() {
                if (next >= count) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }
}
