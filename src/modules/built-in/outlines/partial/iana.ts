/** Partial outlines for the lists of numbers that IANA maintains. */
import { bits, enumeration, nodes } from '../forms.js';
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
  partial(
    { name: 'IANA-MAU-MIB', publication: 'IANA', imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, objectIdentity, convention }) => [
      identity(
        'ianaMauMIB',
        'mib-2 154',
        '201408010000Z',
        '201405220000Z',
        '201108120000Z',
        '201002230000Z',
        '200704210000Z',
      ),
      convention(
        'IANAifMauTypeListBits',
        bits(`bOther bAUI b10base5 bFoirl b10base2 b10baseT b10baseFP b10baseFB b10baseFL b10broad36
          b10baseTHD b10baseTFD b10baseFLHD b10baseFLFD b100baseT4 b100baseTXHD b100baseTXFD b100baseFXHD
          b100baseFXFD b100baseT2HD b100baseT2FD b1000baseXHD b1000baseXFD b1000baseLXHD b1000baseLXFD
          b1000baseSXHD b1000baseSXFD b1000baseCXHD b1000baseCXFD b1000baseTHD b1000baseTFD b10GbaseX b10GbaseLX4
          b10GbaseR b10GbaseER b10GbaseLR b10GbaseSR b10GbaseW b10GbaseEW b10GbaseLW b10GbaseSW b10GbaseCX4
          b2BaseTL b10PassTS b100BaseBX10D b100BaseBX10U b100BaseLX10 b1000BaseBX10D b1000BaseBX10U b1000BaseLX10
          b1000BasePX10D b1000BasePX10U b1000BasePX20D b1000BasePX20U b10GbaseT b10GbaseLRM b1000baseKX b10GbaseKX4
          b10GbaseKR b10G1GbasePRXD1 b10G1GbasePRXD2 b10G1GbasePRXD3 b10G1GbasePRXU1 b10G1GbasePRXU2
          b10G1GbasePRXU3 b10GbasePRD1 b10GbasePRD2 b10GbasePRD3 b10GbasePRU1 b10GbasePRU3 b40GbaseKR4 b40GbaseCR4
          b40GbaseSR4 b40GbaseFR b40GbaseLR4 b100GbaseCR10 b100GbaseSR10 b100GbaseLR4 b100GbaseER4`),
      ),
      convention(
        'IANAifMauMediaAvailable',
        enumeration(`other unknown available notAvailable remoteFault invalidSignal remoteJabber
          remoteLinkLoss remoteTest offline autoNegError pmdLinkFault wisFrameLoss wisSignalLoss pcsLinkFault
          excessiveBER dxsLinkFault pxsLinkFault availableReduced ready`),
      ),
      convention(
        'IANAifMauAutoNegCapBits',
        bits(`bOther b10baseT b10baseTFD b100baseT4 b100baseTX b100baseTXFD b100baseT2 b100baseT2FD
          bFdxPause bFdxAPause bFdxSPause bFdxBPause b1000baseX b1000baseXFD b1000baseT b1000baseTFD b10GbaseT
          b1000baseKX b10GbaseKX4 b10GbaseKR b40GbaseKR4 b40GbaseCR4 b100GbaseCR10`),
      ),
      convention(
        'IANAifJackType',
        enumeration(`other rj45 rj45S db9 bnc fAUI mAUI fiberSC fiberMIC fiberST telco mtrj hssdc fiberLC
          cx4 sfpPlusDA`),
      ),
      nodes('dot3MauType mib-2 snmpDot3MauMgt(26) 4'),
      objectIdentity('dot3MauTypeAUI', 'dot3MauType 1'),
      objectIdentity('dot3MauType10Base5', 'dot3MauType 2'),
      objectIdentity('dot3MauTypeFoirl', 'dot3MauType 3'),
      objectIdentity('dot3MauType10Base2', 'dot3MauType 4'),
      objectIdentity('dot3MauType10BaseT', 'dot3MauType 5'),
      objectIdentity('dot3MauType10BaseFP', 'dot3MauType 6'),
      objectIdentity('dot3MauType10BaseFB', 'dot3MauType 7'),
      objectIdentity('dot3MauType10BaseFL', 'dot3MauType 8'),
      objectIdentity('dot3MauType10Broad36', 'dot3MauType 9'),
      objectIdentity('dot3MauType10BaseTHD', 'dot3MauType 10'),
      objectIdentity('dot3MauType10BaseTFD', 'dot3MauType 11'),
      objectIdentity('dot3MauType10BaseFLHD', 'dot3MauType 12'),
      objectIdentity('dot3MauType10BaseFLFD', 'dot3MauType 13'),
      objectIdentity('dot3MauType100BaseT4', 'dot3MauType 14'),
      objectIdentity('dot3MauType100BaseTXHD', 'dot3MauType 15'),
      objectIdentity('dot3MauType100BaseTXFD', 'dot3MauType 16'),
      objectIdentity('dot3MauType100BaseFXHD', 'dot3MauType 17'),
      objectIdentity('dot3MauType100BaseFXFD', 'dot3MauType 18'),
      objectIdentity('dot3MauType100BaseT2HD', 'dot3MauType 19'),
      objectIdentity('dot3MauType100BaseT2FD', 'dot3MauType 20'),
      objectIdentity('dot3MauType1000BaseXHD', 'dot3MauType 21'),
      objectIdentity('dot3MauType1000BaseXFD', 'dot3MauType 22'),
      objectIdentity('dot3MauType1000BaseLXHD', 'dot3MauType 23'),
      objectIdentity('dot3MauType1000BaseLXFD', 'dot3MauType 24'),
      objectIdentity('dot3MauType1000BaseSXHD', 'dot3MauType 25'),
      objectIdentity('dot3MauType1000BaseSXFD', 'dot3MauType 26'),
      objectIdentity('dot3MauType1000BaseCXHD', 'dot3MauType 27'),
      objectIdentity('dot3MauType1000BaseCXFD', 'dot3MauType 28'),
      objectIdentity('dot3MauType1000BaseTHD', 'dot3MauType 29'),
      objectIdentity('dot3MauType1000BaseTFD', 'dot3MauType 30'),
      objectIdentity('dot3MauType10GigBaseX', 'dot3MauType 31'),
      objectIdentity('dot3MauType10GigBaseLX4', 'dot3MauType 32'),
      objectIdentity('dot3MauType10GigBaseR', 'dot3MauType 33'),
      objectIdentity('dot3MauType10GigBaseER', 'dot3MauType 34'),
      objectIdentity('dot3MauType10GigBaseLR', 'dot3MauType 35'),
      objectIdentity('dot3MauType10GigBaseSR', 'dot3MauType 36'),
      objectIdentity('dot3MauType10GigBaseW', 'dot3MauType 37'),
      objectIdentity('dot3MauType10GigBaseEW', 'dot3MauType 38'),
      objectIdentity('dot3MauType10GigBaseLW', 'dot3MauType 39'),
      objectIdentity('dot3MauType10GigBaseSW', 'dot3MauType 40'),
      objectIdentity('dot3MauType10GigBaseCX4', 'dot3MauType 41'),
      objectIdentity('dot3MauType2BaseTL', 'dot3MauType 42'),
      objectIdentity('dot3MauType10PassTS', 'dot3MauType 43'),
      objectIdentity('dot3MauType100BaseBX10D', 'dot3MauType 44'),
      objectIdentity('dot3MauType100BaseBX10U', 'dot3MauType 45'),
      objectIdentity('dot3MauType100BaseLX10', 'dot3MauType 46'),
      objectIdentity('dot3MauType1000BaseBX10D', 'dot3MauType 47'),
      objectIdentity('dot3MauType1000BaseBX10U', 'dot3MauType 48'),
      objectIdentity('dot3MauType1000BaseLX10', 'dot3MauType 49'),
      objectIdentity('dot3MauType1000BasePX10D', 'dot3MauType 50'),
      objectIdentity('dot3MauType1000BasePX10U', 'dot3MauType 51'),
      objectIdentity('dot3MauType1000BasePX20D', 'dot3MauType 52'),
      objectIdentity('dot3MauType1000BasePX20U', 'dot3MauType 53'),
      objectIdentity('dot3MauType10GbaseT', 'dot3MauType 54'),
      objectIdentity('dot3MauType10GbaseLRM', 'dot3MauType 55'),
      objectIdentity('dot3MauType1000baseKX', 'dot3MauType 56'),
      objectIdentity('dot3MauType10GbaseKX4', 'dot3MauType 57'),
      objectIdentity('dot3MauType10GbaseKR', 'dot3MauType 58'),
      objectIdentity('dot3MauType10G1GbasePRXD1', 'dot3MauType 59'),
      objectIdentity('dot3MauType10G1GbasePRXD2', 'dot3MauType 60'),
      objectIdentity('dot3MauType10G1GbasePRXD3', 'dot3MauType 61'),
      objectIdentity('dot3MauType10G1GbasePRXU1', 'dot3MauType 62'),
      objectIdentity('dot3MauType10G1GbasePRXU2', 'dot3MauType 63'),
      objectIdentity('dot3MauType10G1GbasePRXU3', 'dot3MauType 64'),
      objectIdentity('dot3MauType10GbasePRD1', 'dot3MauType 65'),
      objectIdentity('dot3MauType10GbasePRD2', 'dot3MauType 66'),
      objectIdentity('dot3MauType10GbasePRD3', 'dot3MauType 67'),
      objectIdentity('dot3MauType10GbasePRU1', 'dot3MauType 68'),
      objectIdentity('dot3MauType10GbasePRU3', 'dot3MauType 69'),
      objectIdentity('dot3MauType40GbaseKR4', 'dot3MauType 70'),
      objectIdentity('dot3MauType40GbaseCR4', 'dot3MauType 71'),
      objectIdentity('dot3MauType40GbaseSR4', 'dot3MauType 72'),
      objectIdentity('dot3MauType40GbaseFR', 'dot3MauType 73'),
      objectIdentity('dot3MauType40GbaseLR4', 'dot3MauType 74'),
      objectIdentity('dot3MauType100GbaseCR10', 'dot3MauType 75'),
      objectIdentity('dot3MauType100GbaseSR10', 'dot3MauType 76'),
      objectIdentity('dot3MauType100GbaseLR4', 'dot3MauType 77'),
      objectIdentity('dot3MauType100GbaseER4', 'dot3MauType 78'),
    ],
  ),
];
