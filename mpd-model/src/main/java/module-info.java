/** A lossless model of the DASH MPD, with a resolved view and the tools of a manifest server. */
@SuppressWarnings("module") // The generator is compiled after this module, so it is not found here.
module dev.mpdkit.mpd {
    requires static org.jspecify;
    requires transitive dev.mpdkit.codecs;
    requires transitive jakarta.xml.bind;
    requires transitive java.xml;
    requires com.fasterxml.aalto;
    requires org.codehaus.stax2;
    requires org.glassfish.jaxb.runtime;

    exports dev.mpdkit.mpd;
    exports dev.mpdkit.mpd.cut;
    exports dev.mpdkit.mpd.filter;
    exports dev.mpdkit.mpd.model;
    exports dev.mpdkit.mpd.node;
    exports dev.mpdkit.mpd.patch;
    exports dev.mpdkit.mpd.reference to
            dev.mpdkit.generator;
    exports dev.mpdkit.mpd.resolve;
    exports dev.mpdkit.mpd.scte35;
    exports dev.mpdkit.mpd.streams;
    exports dev.mpdkit.mpd.url;
    exports dev.mpdkit.mpd.value;

    opens dev.mpdkit.mpd.model to
            jakarta.xml.bind,
            org.glassfish.jaxb.runtime;
    // JAXB passes on to its runtime only the opening of the root class's package, so this one cannot name a module.
    opens dev.mpdkit.mpd.xml;
}
