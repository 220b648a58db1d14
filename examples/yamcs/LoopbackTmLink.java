import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import org.yamcs.tctm.ccsds.UdpTmFrameLink;

/** Yamcs's link for telemetry frames, on loopback only. */
public class LoopbackTmLink extends UdpTmFrameLink {
    @Override
    protected void doEnable() throws SocketException {
        tmSocket = new DatagramSocket(config.getInt("port"), InetAddress.getLoopbackAddress());
        new Thread(this).start();
    }

    @Override
    public void doStart() {
        try {
            doEnable();
            notifyStarted();
        } catch (SocketException error) {
            notifyFailed(error);
        }
    }
}
