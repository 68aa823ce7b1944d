package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the report in Chromium, which must be on the path or be named by the variable BROWSER. */
@Tag("exhaustive")
class ReportPageIT {
    /** A frame gives the page its width, since a headless window cannot be as narrow as a phone. */
    private static final String PROBE = """
    <iframe src="report.html" style="width: %dpx; height: 800px; border: 0" onload="
      const page = this.contentDocument;
      const heading = [...page.querySelectorAll('th')].find(cell => cell.textContent === 'total');
      const totals = () => [...page.querySelectorAll('tbody tr')].map(row => row.cells[heading.cellIndex].textContent).join(' ');
      heading.querySelector('button').click();
      const rising = totals();
      heading.querySelector('button').click();
      document.title = ['rising ' + rising, 'falling ' + totals(),
        'overflow ' + (page.documentElement.scrollWidth - page.documentElement.clientWidth),
        'lines ' + page.querySelectorAll('.chart polyline').length,
        'drawn ' + (page.querySelector('.flow').getBoundingClientRect().height > 50),
        'requests ' + this.contentWindow.performance.getEntriesByType('resource').length].join(', ');
    "></iframe>
    """;

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void thePageSortsDrawsAndFits(int width, @TempDir Path folder) throws Exception {
        Shell shell = Shell.in(folder);
        shell.run(
                "./metagen report walsh --sizes 4..16 --direction forward --algorithm radix2-dit,radix4 --out report.html");
        Files.writeString(folder.resolve("probe.html"), PROBE.formatted(width));
        assertThat(
                        shell.run(
                                "${BROWSER:-chromium} --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync"
                                        + " $([ $(id -u) != 0 ] || echo --no-sandbox) --user-data-dir=profile --allow-file-access-from-files --dump-dom \"file://$PWD/probe.html\""))
                .contains(
                        "<title>rising 8 8 24 24 64 64, falling 64 64 24 24 8 8, overflow 0, lines 2, drawn true, requests 0</title>");
    }
}
