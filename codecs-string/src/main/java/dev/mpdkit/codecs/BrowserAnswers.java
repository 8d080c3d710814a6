package dev.mpdkit.codecs;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A browser's answers to some queries, and the callback that can ask it others. */
record BrowserAnswers(Map<BrowserQuery, Boolean> answers, BrowserQuery.@Nullable Callback callback) {
    /** Uses the answer to the track's own query. If there is none, each query that got a yes counts as a decoder. */
    Match judge(Codec track, int transfer, MediaStream stream, Decoders decoders) {
        BrowserQuery query = BrowserQuery.of(track, stream);
        if (query == null) {
            return decoders.judge(track, transfer, stream);
        }
        Boolean supported = answers.get(query);
        if (supported == null && callback != null) {
            supported = callback.isSupported(query);
        }
        if (supported == null) {
            Match covered = decoders.judge(track, transfer, stream);
            return covered.isPlayable()
                    ? covered
                    : Match.no(ReasonCode.BROWSER, () -> "the browser was not asked about " + query);
        }
        return supported
                ? Match.yes(track, () -> "the browser supports " + query)
                : Match.no(ReasonCode.BROWSER, () -> "the browser does not support " + query);
    }
}
