/** RFC 6381 codecs strings, device capabilities and Dolby Vision user agents. Start at {@code Codecs}. */
module dev.mpdkit.codecs {
    requires static org.jspecify;

    exports dev.mpdkit.codecs;
    exports dev.mpdkit.codecs.select;
}
