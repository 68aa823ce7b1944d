package dev.metagen.spec.passes;

import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.text.Keyword;
import java.util.List;
import java.util.stream.Stream;

/** All passes that are bundled with the runtime. */
public final class Passes {
    public static final List<Pass> ALL = Stream.of(
                    FftPasses.ALL,
                    LanePasses.ALL,
                    LastLanePasses.ALL,
                    ElementwisePasses.ALL,
                    ProductPasses.ALL,
                    StripPasses.ALL,
                    TilePasses.ALL,
                    RealPasses.ALL,
                    NttPasses.ALL)
            .flatMap(List::stream)
            .toList();

    private Passes() {}

    public static Pass named(String keyword) {
        List<String> keywords = ALL.stream().map(Pass::keyword).toList();
        if (!keywords.contains(keyword)) {
            throw Keyword.unknown("pass", keyword, keywords);
        }
        return ALL.get(keywords.indexOf(keyword));
    }

    /** The passes of one family. Its factory knows each by its place in this list. */
    public static List<Pass> of(Family family) {
        return ALL.stream()
                .filter(pass -> pass.family().name().equals(family.name()))
                .toList();
    }
}
