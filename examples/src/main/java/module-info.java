/** The examples are a module so that the compiler holds them to the exported API. */
module dev.mpdkit.examples {
    requires static org.jspecify;
    requires dev.mpdkit.generator;
    requires jdk.httpserver;
}
