package org.twip.theorem;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a second copy of the library that reports to {@link Tally}, so that the real one pays
 * nothing. An operation is an addition, subtraction, multiplication, division or comparison of
 * {@code long}s or {@code double}s, or any arithmetic call on a {@code BigInteger} or {@code Math}.
 * The library's gcds are its own loops, so each counts as its steps.
 */
final class CountingLoader extends ClassLoader {
  private static final String TALLY = Type.getInternalName(Tally.class);
  private static final String BIG = "java/math/BigInteger";

  /** These only read or convert a number. */
  private static final Set<String> FREE =
      Set.of("valueOf", "signum", "bitLength", "longValue", "doubleValue");

  /** These would hide a loop behind one call. */
  private static final Set<String> FORBIDDEN = Set.of("gcd", "modInverse", "modPow", "sqrt");

  CountingLoader() {
    super(CountingLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.twip.") || name.equals(Tally.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      new ClassReader(in).accept(new Instrumenter(writer), 0);
      byte[] code = writer.toByteArray();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static final class Instrumenter extends ClassVisitor {
    Instrumenter(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new Counter(super.visitMethod(access, name, descriptor, signature, exceptions));
    }
  }

  private static final class Counter extends MethodVisitor {
    Counter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitInsn(int opcode) {
      super.visitInsn(opcode);
      // From IADD to DREM the opcodes cycle through int, long, float and double.
      boolean arithmetic = opcode >= Opcodes.IADD && opcode <= Opcodes.DREM && opcode % 2 == 1;
      if (arithmetic || (opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG)) {
        count();
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      if (owner.equals(BIG) && FORBIDDEN.contains(name)) {
        throw new AssertionError("BigInteger." + name + " is not one operation");
      }
      if ((owner.equals(BIG) && !FREE.contains(name)) || owner.equals("java/lang/Math")) {
        count();
      }
      if (owner.equals(BIG) && descriptor.endsWith(")L" + BIG + ";")) {
        super.visitInsn(Opcodes.DUP);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, TALLY, "result", "(L" + BIG + ";)V", false);
      }
    }

    private void count() {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, TALLY, "operation", "()V", false);
    }
  }
}
