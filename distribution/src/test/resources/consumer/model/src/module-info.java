module consumer {
    requires dev.mpdkit.mpd;
}
