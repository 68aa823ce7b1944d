package dev.metagen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
    @TempDir
    Path root;

    /** Later releases must keep reading this text, or they would leave its kernels behind. */
    @Test
    void format1Opens() throws IOException {
        Files.writeString(root.resolve(".out.metagen-state.properties"), """
      format=1
      run.app\\:default=1-0
      kernels.app\\:default=dsp/Fft8.java\\n../../Outside.java\\ndsp/Fft16.java
      """);
        State state = new State(root.resolve("out"));
        assertThat(state.executions()).containsExactly("app:default");
        assertThat(state.kernels("app:default")).containsExactly("dsp/Fft8.java", "dsp/Fft16.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format=1\nrun.a=\\uZZZZ", "format=9\nrun.a=1", ""})
    void aStateThatCannotBeReadIsEmpty(String text) throws IOException {
        Files.writeString(root.resolve(".out.metagen-state.properties"), text);
        assertThat(new State(root.resolve("out")).executions()).isEmpty();
    }
}
