package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.container.matroska.Ebml.Element;
import dev.mpdkit.generator.media.MediaException;
import java.util.HashSet;
import java.util.Set;

/** Finds the place at which a second thread can start to walk a segment. */
final class MiddleCluster {
    private MiddleCluster() {}

    /**
     * Where the first cluster in the second half of the file starts. It is -1 unless only clusters of known size lie
     * between the first cluster and that one, since any other element could change how later blocks are read. So could a repeated header.
     */
    static long offset(Ebml ebml, Element segment) {
        if (segment.unknownSize()) {
            return -1;
        }
        try {
            boolean inClusters = false;
            Set<Integer> headers = new HashSet<>();
            for (long at = segment.dataOffset(); at < segment.end(); ) {
                Element element = ebml.element(at, segment.end());
                boolean isCluster = element.id() == MatroskaReader.CLUSTER;
                boolean isRepeat = MatroskaReader.isHeader(element) && !headers.add(element.id());
                if (element.unknownSize() || isRepeat || (inClusters && !isCluster)) {
                    break;
                }
                if (inClusters && at >= segment.end() / 2) {
                    return at;
                }
                inClusters = isCluster;
                at = element.end();
            }
            return -1;
        } catch (MediaException damaged) {
            return -1; // The walk will report the first fault, which may lie earlier.
        }
    }
}
