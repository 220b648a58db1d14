# The ground station's configuration for the spacecraft in mission.toml. run.py fills in the ports.
# It keeps the lines that end with "# secured" only for the pass with link security.
services:
  - class: org.yamcs.archive.XtceTmRecorder
  - class: org.yamcs.archive.EventRecorder
  - class: org.yamcs.archive.CommandHistoryRecorder
  - class: org.yamcs.ProcessorCreatorService
    args: {name: realtime, type: realtime}

mdb:
  - {type: xtce, spec: etc/commands.xml}

streamConfig:
  tm: [{name: tm_realtime, processor: realtime}]
  tc: [{name: tc_realtime, processor: realtime}]
  cmdHist: [cmdhist_realtime]
  event: [events_realtime]

dataLinks:
  - name: up
    class: LoopbackTcLink
    host: 127.0.0.1
    port: $cltu_port
    spacecraftId: 421
    maxFrameLength: 1024
    cltuEncoding: BCH
    randomizeCltu: true
    encryption: [{spi: 1, class: SecureOnce, args: {keyFile: uplink.key}}]  # secured
    virtualChannels:
      - vcId: 1
        service: PACKET
        stream: tc_realtime
        encryptionSpi: 1  # secured
        useCop1: true
        clcwStream: clcw
        multiplePacketsPerFrame: false
        commandPostprocessorClassName: org.yamcs.tctm.GenericCommandPostprocessor

  - name: down
    class: LoopbackTmLink
    port: $tm_port
    frameType: TM
    spacecraftId: 421
    frameLength: 223
    errorDetection: CRC16
    clcwStream: clcw
    encryption:  # secured
      - spi: 1  # secured
        class: org.yamcs.security.sdls.SecurityAssociationAes256Gcm128Factory  # secured
        args: {keyFile: downlink.key, verifySeqNum: true}  # secured
    virtualChannels:
      # Yamcs reads the CLCW of an idle frame only if the idle frames' virtual channel is listed here.
      - &packets
        vcId: 7
        service: PACKET
        maxPacketLength: 2048
        stream: tm_realtime
        packetPreprocessorClassName: org.yamcs.tctm.GenericPacketPreprocessor
        packetPreprocessorArgs: {timestampOffset: -1, seqCountOffset: 6, useLocalGenerationTime: true}
      - <<: *packets
        vcId: 0
        encryptionSpis: [1]  # secured
