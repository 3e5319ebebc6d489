package org.twip.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a file whole or not at all. The text goes to a draft beside it, which takes its place only
 * when complete, so that a failure or an interruption leaves what was there.
 */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  private OutputFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it, leaving the writer open. */
    void writeTo(Writer writer) throws IOException;
  }

  /**
   * Writes UTF-8 text to the named file, gzipped if the name ends in {@code .gz}. The name {@code
   * -} is standard output.
   */
  public static void write(String name, Terminal terminal, Content content) throws IOException {
    if (name.equals("-") || name.equals("/dev/stdout")) {
      content.writeTo(terminal.out());
      return;
    }
    Path path = Path.of(name);
    if (Files.isDirectory(path)) {
      throw new Refusal("cannot write '" + name + "': it is a folder");
    }
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe must not be replaced.
        try (Writer writer = Files.newBufferedWriter(path, WRITE, APPEND)) {
          content.writeTo(writer);
        }
      } else {
        replace(followLinks(path), name.endsWith(".gz"), content);
      }
    } catch (IOException failure) {
      throw new Refusal("cannot write '" + name + "': " + Refusal.reason(failure), failure);
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, boolean gzip, Content content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".twip-" + unique + ".part");
    draft.toFile().deleteOnExit(); // For Ctrl-C, which runs no finally block.
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        copyPermissions(target, draft);
        OutputStream file = Channels.newOutputStream(channel);
        OutputStream bytes = gzip ? new GZIPOutputStream(file) : file;
        Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        content.writeTo(writer);
        writer.flush();
        if (bytes instanceof GZIPOutputStream packed) {
          packed.finish();
        }
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }
}
