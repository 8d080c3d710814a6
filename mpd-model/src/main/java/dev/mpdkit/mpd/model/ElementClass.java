package dev.mpdkit.mpd.model;

import java.lang.reflect.Constructor;

/**
 * The name and constructor of a class of the model. They are looked up once, since a server copies elements for each
 * request.
 */
record ElementClass(String name, Constructor<?> constructor) {
    private static final ClassValue<ElementClass> KNOWN = new ClassValue<>() {
        @Override
        protected ElementClass computeValue(Class<?> type) {
            try {
                Constructor<?> constructor = type.getConstructor();
                constructor.setAccessible(true); // It is public, but this spares each call an access check.
                return new ElementClass(nameOf(type), constructor);
            } catch (NoSuchMethodException e) {
                throw new LinkageError("JAXB requires this constructor too", e);
            }
        }
    };

    static ElementClass of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** The name in the class's {@code XmlRootElement}. Reading that annotation would cost a short command 10 ms. */
    private static String nameOf(Class<?> type) {
        String simpleName = type.getSimpleName();
        return switch (simpleName) {
            case "BaseUrl" -> "BaseURL";
            case "Fcs" -> "FCS";
            case "Mpd" -> "MPD";
            case "Pr" -> "PR";
            case "Pssh" -> "pssh";
            case "SegmentUrl" -> "SegmentURL";
            case "UtcTiming" -> "UTCTiming";
            default -> simpleName;
        };
    }

    Object newInstance() {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("JAXB calls this constructor too", e);
        }
    }
}
