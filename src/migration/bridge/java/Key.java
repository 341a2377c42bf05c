package webxml.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret that webxml and this Tomcat share. It signs tickets and handshakes, and is never sent. */
final class Key {
  private static final String FILE_NAME = "webxml-bridge.key";

  private final ThreadLocal<Mac> macs;

  private Key(byte[] secret) {
    macs = ThreadLocal.withInitial(() -> {
      try {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret, "HmacSHA256"));
        return mac;
      } catch (GeneralSecurityException missing) {
        throw new IllegalStateException(missing);
      }
    });
  }

  static Key read(File base) throws IOException {
    File usual = new File(base, "conf/" + FILE_NAME);
    File file = new File(System.getProperty("webxml.bridge.key", usual.getPath()));
    // An editor may have added a byte order mark or a line end.
    String text = new String(Files.readAllBytes(file.toPath()), ISO_8859_1).replaceAll("[^!-~]", "");
    if (text.length() < 32) throw new IOException(file + " holds fewer than 32 characters");
    return new Key(text.getBytes(ISO_8859_1));
  }

  byte[] sign(String text) {
    return macs.get().doFinal(text.getBytes(ISO_8859_1));
  }

  boolean verifies(String text, byte[] signature) {
    return MessageDigest.isEqual(sign(text), signature);
  }
}
