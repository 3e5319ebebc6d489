package org.twip.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out, false);

  private void write(Path file, OutputFile.Content content) throws IOException {
    OutputFile.write(file.toString(), terminal, content);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("out.lp"), "old");
    OutputFile.Content failing =
        writer -> {
          writer.write("new".repeat(100_000));
          assertEquals("old", Files.readString(file));
          throw new IOException("No space left on device");
        };
    Refusal refusal = assertThrows(Refusal.class, () -> write(file, failing));
    assertEquals("cannot write '" + file + "': No space left on device", refusal.getMessage());
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void anErrorLeavesNoNewFile() throws IOException {
    OutputFile.Content failing =
        writer -> {
          writer.write("new".repeat(100_000));
          throw new OutOfMemoryError();
        };
    assertThrows(OutOfMemoryError.class, () -> write(folder.resolve("out.lp"), failing));
    assertEquals(List.of(), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    write(link, writer -> writer.write("x ≤ 1"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x ≤ 1", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aFolderOrAMissingFolderIsRefused() {
    Path lost = folder.resolve("no/out.lp");
    assertEquals(
        "cannot write '" + folder + "': it is a folder",
        assertThrows(Refusal.class, () -> write(folder, writer -> {})).getMessage());
    assertEquals(
        "cannot write '" + lost + "': no such file or folder",
        assertThrows(Refusal.class, () -> write(lost, writer -> {})).getMessage());
  }

  @Test
  void aDashIsStandardOutput() throws IOException {
    OutputFile.write("-", terminal, writer -> writer.write("text"));
    terminal.out().flush();
    assertEquals("text", out.toString(UTF_8));
  }
}
