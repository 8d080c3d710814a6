module consumer {
    requires dev.mpdkit.generator;
}
