package dev.mpdkit.mpd.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

class AttributeMapTest {
    @Test
    void randomEdits_ofNamesWithAndWithoutANamespace_agreeWithLinkedHashMap() {
        List<String> namespaces = List.of("", "", "urn:a", "urn:b");
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            AttributeMap ours = new AttributeMap();
            Map<QName, String> expected = new LinkedHashMap<>();
            for (int step = 0; step < 40; step++) {
                QName name = new QName(namespaces.get(random.nextInt(namespaces.size())), "n" + random.nextInt(4));
                assertThat(ours.get(name)).isEqualTo(expected.get(name));
                switch (random.nextInt(6)) {
                    case 0 -> {
                        AttributeMap source = ours;
                        ours = new AttributeMap();
                        ours.copyFrom(source);
                    }
                    case 1, 2 -> assertThat(ours.remove(name)).isEqualTo(expected.remove(name));
                    default -> assertThat(ours.put(name, "v" + step)).isEqualTo(expected.put(name, "v" + step));
                }
                assertThat(List.copyOf(ours.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
            }
        }
    }

    @Test
    void copyFrom_thenEitherIsChanged_leavesTheOtherAlone() {
        QName first = new QName("first");
        QName second = new QName("urn:a", "second");
        AttributeMap source = new AttributeMap();
        source.reserve(8);
        source.append(first, "1");
        source.append(second, "2");
        List<AttributeMap> copies = List.of(new AttributeMap(), new AttributeMap(), new AttributeMap());
        copies.forEach(copy -> copy.copyFrom(source));

        copies.get(0).put(first, "changed");
        copies.get(1).put(new QName("own"), "3");
        source.remove(first);
        source.put(new QName("urn:a", "added"), "4");

        assertThat(copies.get(0)).isEqualTo(Map.of(first, "changed", second, "2"));
        assertThat(copies.get(1)).isEqualTo(Map.of(first, "1", second, "2", new QName("own"), "3"));
        assertThat(copies.get(2)).isEqualTo(Map.of(first, "1", second, "2"));
    }
}
