/** Partial outlines for the lists of numbers that IANA maintains. */
import { bits, enumeration } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const IANA: readonly Outline[] = [
  partial(
    { name: 'IANA-ADDRESS-FAMILY-NUMBERS-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity(
        'ianaAddressFamilyNumbers',
        'mib-2 72',
        '201309250000Z',
        '201307160000Z',
        '201306260000Z',
        '201306180000Z',
        '200203140000Z',
        '200009080000Z',
        '200003010000Z',
        '200002040000Z',
        '9908260000Z',
      ),
      convention(
        'AddressFamilyNumbers',
        enumeration(`other(0) ipV4 ipV6 nsap hdlc bbn1822 all802 e163 e164 f69 x121 ipx appleTalk decnetIV
        banyanVines e164withNsap dns distinguishedName asNumber xtpOverIpv4 xtpOverIpv6 xtpNativeModeXTP
        fibreChannelWWPN fibreChannelWWNN gwid afi mplsTpSectionEndpointIdentifier
        mplsTpLspEndpointIdentifier mplsTpPseudowireEndpointIdentifier eigrpCommonServiceFamily(16384)
        eigrpIpv4ServiceFamily eigrpIpv6ServiceFamily lispCanonicalAddressFormat bgpLs fortyeightBitMac
        sixtyfourBitMac oui mac24 mac40 ipv664 rBridgePortID reserved(65535)`),
      ),
    ],
  ),
  partial(
    { name: 'IANA-RTPROTO-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ianaRtProtoMIB', 'mib-2 84', '201208300000Z', '201107220000Z', '200009260000Z'),
      convention(
        'IANAipRouteProtocol',
        enumeration(`other local netmgmt icmp egp ggp hello rip isIs esIs ciscoIgrp bbnSpfIgp ospf bgp idpr
        ciscoEigrp dvmrp rpl dhcp`),
      ),
      convention(
        'IANAipMRouteProtocol',
        enumeration('other local netmgmt dvmrp mospf pimSparseDense cbt pimSparseMode pimDenseMode igmpOnly bgmp msdp'),
      ),
    ],
  ),
  partial(
    { name: 'IANA-ENTITY-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ianaEntityMIB', 'mib-2 216', '201507160000Z', '201304050000Z'),
      convention(
        'IANAPhysicalClass',
        enumeration(`other unknown chassis backplane container powerSupply fan sensor module port stack cpu
        energyObject battery storageDrive`),
      ),
    ],
  ),
  partial(
    { name: 'IANA-ITU-ALARM-TC-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ianaItuAlarmNumbers', 'mib-2 119', '201405220000Z', '200409090000Z'),
      convention(
        'IANAItuProbableCause',
        enumeration(`aIS callSetUpFailure degradedSignal farEndReceiverFailure framingError lossOfFrame lossOfPointer
        lossOfSignal payloadTypeMismatch transmissionError remoteAlarmInterface excessiveBER
        pathTraceMismatch unavailable signalLabelMismatch lossOfMultiFrame receiveFailure
        transmitFailure modulationFailure demodulationFailure broadcastChannelFailure
        connectionEstablishmentError invalidMessageReceived localNodeTransmissionError
        remoteNodeTransmissionError routingFailure backplaneFailure(51) dataSetProblem
        equipmentIdentifierDuplication externalIFDeviceProblem lineCardProblem multiplexerProblem
        nEIdentifierDuplication powerProblem processorProblem protectionPathFailure receiverFailure
        replaceableUnitMissing replaceableUnitTypeMismatch synchronizationSourceMismatch terminalProblem
        timingProblem transmitterFailure trunkCardProblem replaceableUnitProblem realTimeClockFailure
        antennaFailure batteryChargingFailure diskFailure frequencyHoppingFailure iODeviceError
        lossOfSynchronisation lossOfRedundancy powerSupplyFailure signalQualityEvaluationFailure
        tranceiverFailure protectionMechanismFailure protectingResourceFailure airCompressorFailure(101)
        airConditioningFailure airDryerFailure batteryDischarging batteryFailure commercialPowerFailure
        coolingFanFailure engineFailure fireDetectorFailure fuseFailure generatorFailure
        lowBatteryThreshold pumpFailure rectifierFailure rectifierHighVoltage rectifierLowFVoltage
        ventilationsSystemFailure enclosureDoorOpen explosiveGas fire flood highHumidity highTemperature
        highWind iceBuildUp intrusionDetection lowFuel lowHumidity lowCablePressure lowTemperatue
        lowWater smoke toxicGas coolingSystemFailure externalEquipmentFailure externalPointFailure
        storageCapacityProblem(151) memoryMismatch corruptData outOfCPUCycles sfwrEnvironmentProblem
        sfwrDownloadFailure lossOfRealTimel applicationSubsystemFailure
        configurationOrCustomisationError databaseInconsistency fileError outOfMemory softwareError
        timeoutExpired underlayingResourceUnavailable versionMismatch bandwidthReduced(201) congestion
        excessiveErrorRate excessiveResponseTime excessiveRetransmissionRate reducedLoggingCapability
        systemResourcesOverload adapterError(500) applicationSubsystemFailture bandwidthReducedX733
        callEstablishmentError communicationsProtocolError communicationsSubsystemFailure
        configurationOrCustomizationError congestionX733 coruptData cpuCyclesLimitExceeded
        dataSetOrModemError degradedSignalX733 dteDceInterfaceError enclosureDoorOpenX733
        equipmentMalfunction excessiveVibration fileErrorX733 fireDetected framingErrorX733
        heatingVentCoolingSystemProblem humidityUnacceptable inputOutputDeviceError inputDeviceError
        lanError leakDetected localNodeTransmissionErrorX733 lossOfFrameX733 lossOfSignalX733
        materialSupplyExhausted multiplexerProblemX733 outOfMemoryX733 ouputDeviceError
        performanceDegraded powerProblems pressureUnacceptable processorProblems pumpFailureX733
        queueSizeExceeded receiveFailureX733 receiverFailureX733 remoteNodeTransmissionErrorX733
        resourceAtOrNearingCapacity responseTimeExecessive retransmissionRateExcessive softwareErrorX733
        softwareProgramAbnormallyTerminated softwareProgramError storageCapacityProblemX733
        temperatureUnacceptable thresholdCrossed timingProblemX733 toxicLeakDetected transmitFailureX733
        transmiterFailure underlyingResourceUnavailable versionMismatchX733 authenticationFailure(600)
        breachOfConfidentiality cableTamper delayedInformation denialOfService duplicateInformation
        informationMissing informationModificationDetected informationOutOfSequence keyExpired
        nonRepudiationFailure outOfHoursActivity outOfService proceduralError unauthorizedAccessAttempt
        unexpectedInformation other(1024)`),
      ),
      convention(
        'IANAItuEventType',
        enumeration(`other communicationsAlarm qualityOfServiceAlarm processingErrorAlarm equipmentAlarm
        environmentalAlarm integrityViolation operationalViolation physicalViolation
        securityServiceOrMechanismViolation timeDomainViolation`),
      ),
    ],
  ),
  partial(
    { name: 'IANA-PWE3-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ianaPwe3MIB', 'mib-2 174', '200906110000Z'),
      convention(
        'IANAPwTypeTC',
        enumeration(`other(0) frameRelayDlciMartiniMode atmAal5SduVcc atmTransparent ethernetTagged ethernet hdlc ppp
        cem atmCellNto1Vcc atmCellNto1Vpc ipLayer2Transport atmCell1to1Vcc atmCell1to1Vpc atmAal5PduVcc
        frameRelayPortMode cep e1Satop t1Satop e3Satop t3Satop basicCesPsn basicTdmIp tdmCasCesPsn
        tdmCasTdmIp frDlci wildcard(32767)`),
      ),
      convention('IANAPwPsnTypeTC', enumeration('mpls l2tp udpOverIp mplsOverIp mplsOverGre other')),
      convention('IANAPwCapabilities', bits('pwStatusIndication pwVCCV')),
    ],
  ),
];
