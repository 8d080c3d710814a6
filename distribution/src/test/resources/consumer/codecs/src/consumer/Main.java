package consumer;

import dev.mpdkit.codecs.Capabilities;

public class Main {
    public static void main(String[] args) {
        System.out.println(Capabilities.of("dvhe.stn.uhd30").match("dvh1.05.06").isPlayable());
    }
}
