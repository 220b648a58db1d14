<?xml version="1.0" encoding="UTF-8"?>
<!-- Defines one command, whose data is a number, a length, and a body of that many octets.
     Telemetry packets are archived, but are not parsed. -->
<SpaceSystem name="sl" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ContainerSet>
      <SequenceContainer name="packet"><EntryList/></SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="word" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerArgumentType>
      <BinaryArgumentType name="octets">
        <BinaryDataEncoding>
          <SizeInBits>
            <DynamicValue><ArgumentInstanceRef argumentRef="length"/><LinearAdjustment slope="8"/></DynamicValue>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="numbered">
        <ArgumentList>
          <Argument name="number" argumentTypeRef="word"/>
          <Argument name="length" argumentTypeRef="word"/>
          <Argument name="body" argumentTypeRef="octets"/>
        </ArgumentList>
        <CommandContainer name="numbered">
          <EntryList>
            <ArgumentRefEntry argumentRef="number"/>
            <ArgumentRefEntry argumentRef="length"/>
            <ArgumentRefEntry argumentRef="body"/>
          </EntryList>
        </CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
