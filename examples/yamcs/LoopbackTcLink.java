import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import org.yamcs.tctm.ccsds.UdpTcFrameLink;

/** Yamcs's link for CLTUs, on loopback only. */
public class LoopbackTcLink extends UdpTcFrameLink {
    @Override
    protected void doEnable() throws SocketException {
        socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        Thread sender = new Thread(this);
        sender.setDaemon(true);
        sender.start();
    }

    /** Yamcs randomizes the frame in place, and also keeps it for retransmission. So encode a copy. */
    @Override
    protected byte[] encodeCltu(int channel, byte[] frame) {
        return super.encodeCltu(channel, frame.clone());
    }
}
