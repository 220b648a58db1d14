import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.yamcs.YConfiguration;
import org.yamcs.security.sdls.SdlsSecurityAssociation;
import org.yamcs.security.sdls.SecurityAssociationAes256Gcm128;
import org.yamcs.security.sdls.SecurityAssociationAes256Gcm128Factory;

/**
 * Makes an uplink association that secures each frame only once.
 *
 * <p>Yamcs secures a stored frame in place each time that COP-1 sends it. A frame that is sent again would be encrypted
 * twice. Its MAC would be right, and the spacecraft would get a garbled command.
 */
public class SecureOnce extends SecurityAssociationAes256Gcm128Factory {
    /** A spacecraft accepts only counts above its stored one, which starts at 0 here. */
    private static final byte[] FIRST_COUNT = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};

    @Override
    public SdlsSecurityAssociation create(String instance, String link, short spi, YConfiguration args) {
        byte[] key;
        try {
            key = Files.readAllBytes(Path.of(args.getString("keyFile")));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return new SecurityAssociationAes256Gcm128(instance, link, key, spi, FIRST_COUNT, 0, false) {
            @Override
            public void applySecurity(byte[] frame, int start, int header, int end, byte[] mask)
                    throws GeneralSecurityException {
                // The place of the SPI holds zeros until the frame has been secured.
                if (frame[header] == 0 && frame[header + 1] == 0) {
                    super.applySecurity(frame, start, header, end, mask);
                }
            }
        };
    }
}
