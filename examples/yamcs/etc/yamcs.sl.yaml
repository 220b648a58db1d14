# The ground station's configuration for the spacecraft in mission.toml. run.py fills in the ports.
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
    virtualChannels:
      - vcId: 1
        service: PACKET
        stream: tc_realtime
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
    virtualChannels:
      - &packets
        vcId: 0
        service: PACKET
        maxPacketLength: 2048
        stream: tm_realtime
        packetPreprocessorClassName: org.yamcs.tctm.GenericPacketPreprocessor
        packetPreprocessorArgs: {timestampOffset: -1, seqCountOffset: 6, useLocalGenerationTime: true}
      # Yamcs reads the CLCW of an idle frame only if the idle frames' virtual channel is listed here.
      - {<<: *packets, vcId: 7}
