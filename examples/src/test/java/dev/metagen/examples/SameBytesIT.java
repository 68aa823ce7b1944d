package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SameBytesIT {
    @Test
    void windowsLineEndsAndOtherCharsetsChangeNothing(@TempDir Path folder) throws Exception {
        String command = " -jar metagen.jar generate dct --sizes 5,8 --trace";
        assertThat(Shell.in(folder)
                        .run("java" + command + "; java -Dline.separator=$'\\r\\n' -Dfile.encoding=windows-1252"
                                + command + " --check"))
                .contains("up to date");
    }
}
