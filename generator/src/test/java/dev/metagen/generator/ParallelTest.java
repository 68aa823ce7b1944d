package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ParallelTest extends InWorkspace {
    @Test
    void aRunOfManySizesSaysAndWritesWhatRunsOfOneSizeDo() throws Exception {
        // The first takes longest, so the others end before it.
        List<Request> requests =
                List.of("fft --sizes 32", "dct --sizes 2", "hartley --sizes 3", "walsh --sizes 4").stream()
                        .map(work::request)
                        .toList();
        List<String> together = new ArrayList<>();
        Outcome outcome = new Metagen(together::add).generate(requests, Destination.of(work.out()));

        List<String> apart = new ArrayList<>();
        Destination other = Destination.of(work.folder().resolve("apart"));
        requests.forEach(request -> new Metagen(apart::add).generate(List.of(request), other));

        assertThat(together).hasSize(8).isEqualTo(apart);
        assertThat(outcome.kernels())
                .hasSize(4)
                .allSatisfy(path -> assertThat(work.out().resolve(path))
                        .hasSameBinaryContentAs(other.root().resolve(path)));
    }
}
