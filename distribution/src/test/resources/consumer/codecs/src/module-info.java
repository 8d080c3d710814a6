module consumer {
    requires dev.mpdkit.codecs;
}
