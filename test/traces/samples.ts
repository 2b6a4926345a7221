/** A small file of each layout, with what it holds as worked out by hand. */
export interface Sample {
  format: string;
  text: string;
  /** What separates cells, for layouts with more than one column. */
  delimiter?: string;
  periodSeconds: number;
  /** The line, from 1, of a row and what in it to damage. By default, every number of line 2. */
  damage?: { line: number; from: RegExp; to: string };
  /** Each user's count and mean CQI. */
  users: Record<string, number[]>;
  /** The first user's CQI in slots of one period. */
  slots: (number | null)[];
}

export const lines = (...rows: string[]): string => `${rows.join('\n')}\n`;
const tabs = (...rows: string[]): string => lines(...rows).replace(/(?<!%) /g, '\t');
const blocks = (...bands: number[]): string => bands.map((cqi) => `${cqi} `.repeat(8)).join('');
const gnbRecord = (timestamp: number, ...users: object[]): string =>
  JSON.stringify({
    timestamp,
    ue_list: users.map((user) => ({ ue_container: { pci: 1, ...user } })),
  });

// SINR of 0, 10, 20 and 30 dB gives 0.24, 1.49, 4.25 and 7.51 bit/s/Hz: CQI 2, 7, 12 and 15.
export const SAMPLES: Sample[] = [
  {
    format: 'cqi-columns',
    text: lines('12,7', '0,8', '9,9', '3,4'),
    delimiter: ',',
    periodSeconds: 0.001,
    users: { 'column 1': [4, 6], 'column 2': [4, 7] },
    slots: [12, 0, 9, 3],
  },
  {
    format: 'gnettrack',
    text: lines(
      'Timestamp,Speed,Operatorname,CellID,NetworkMode,SNR,CQI,DL_bitrate',
      '2021.03.31_23.59.58,0,A,2,LTE,3.0,5,900',
      '2021.03.31_23.59.59,0,A,2,LTE,3.0,6,900',
      '2021.03.31_23.59.59,0,A,3,5G,4.0,8,900',
      '2021.04.01_00.00.00,0,A,3,HSPA+,-,-,20',
      '2021.04.01_00.00.01,0,A,3,LTE,1.0,13,700',
    ),
    delimiter: ',',
    periodSeconds: 1,
    users: { trace: [4, 8] },
    slots: [5, 8, null, 13],
  },
  {
    format: 'scope',
    text: lines(
      'Timestamp,num_ues,IMSI,RNTI,,slice_id,tx_brate downlink [Mbps],dl_cqi,,ul_sinr',
      '1700000000000,2,1010000000001,70,,0,0.25,8.5,,30.1',
      '1700000000250,2,1010000000001,70,,0,0.5,0.1,,30.2',
      '1700000000500,2,1010000000001,75,,0,0,6.4,,0',
    ),
    delimiter: ',',
    periodSeconds: 0.25,
    users: { '1010000000001': [2, 7.45] },
    slots: [9, null, 6],
  },
  {
    format: 'ns3-lte',
    text: tabs(
      '% time cellId IMSI RNTI rsrp sinr',
      '0.0002 1 2 0 1.5e-15 1000',
      '0.0002 1 1 0 2.5e-15 10',
      '0.0012 2 1 1 2.5e-15 100',
      '0.0012 1 2 1 1.5e-15 1',
    ),
    delimiter: '\t',
    periodSeconds: 0.001,
    users: { '1': [2, 9.5], '2': [2, 8.5] },
    slots: [7, 12],
  },
  {
    format: 'ns3-nr',
    text: tabs(
      'Time direction cellId bwpId rnti tbSize SINR(dB) CQI',
      '0.4 DL 1 0 1 800 9.5 7',
      '0.4 DL 2 0 1 800 20.5 12',
      '0.4005 UL 1 0 1 80 30.5 15',
      '0.401 DL 1 0 1 800 11.5 8',
    ),
    delimiter: '\t',
    periodSeconds: 0.001,
    users: { '1/1': [2, 7.5], '2/1': [1, 12] },
    slots: [7, 8],
  },
  {
    format: 'srsue',
    text: lines(
      'time;cc;earfcn;pci;pci_neigh;dl_snr;dl_brate;is_attached',
      '500;0;3350;1;n/a;10;0.0;0.0',
      '1000;0;3350;1;n/a;n/a;0.0;0.0',
      '1500;0;3350;2;n/a;0.0;8204.5;1.0',
      '#eof',
    ),
    delimiter: ';',
    periodSeconds: 0.5,
    users: { trace: [2, 4.5] },
    slots: [7, null, 2],
  },
  {
    format: 'srsran-json',
    text: lines(
      gnbRecord(1700000000.5),
      gnbRecord(1700000001.5, { rnti: 17921, dl_brate: 5e6 }),
      gnbRecord(1700000002.5, { rnti: 17921, cqi: 14 }, { rnti: 17922, cqi: 3 }),
      gnbRecord(1700000003.5, { rnti: 17921, cqi: 11 }),
    ),
    periodSeconds: 1,
    users: { '1/17921': [2, 12.5], '1/17922': [1, 3] },
    slots: [null, 14, 11],
  },
  {
    format: 'radiosaber',
    text: lines(blocks(4, 6, 8), blocks(10, 12, 14)),
    delimiter: ' ',
    periodSeconds: 0.04,
    users: { trace: [2, 9] },
    slots: [4, 10],
  },
  {
    // 100, 0, 0 and 20 packets in four windows: 12, 0, 0 and 2.4 Mbit/s.
    format: 'mahimahi',
    text: lines(...Array.from({ length: 100 }, (_, millis) => `${millis}`)) + '400\n'.repeat(20),
    periodSeconds: 0.1,
    users: { trace: [120, 2] },
    slots: [6, 0, 0, 2],
  },
  {
    format: 'console',
    text: lines(
      '$ sudo ./gnb -c cell.yml',
      '          |---------DL---------|-----UL------',
      ' pci rnti | cqi  ri  mcs  brate | pusch  brate',
      '   1 4601 |  12 1.0   20    21M |  25.1   210k',
      'Late: 0; Underflow: 3; Overflow: 0;',
      '   1 4601 | n/a n/a    0      0 |   n/a      0',
      '   1 46a2 |   5 1.0    8   2.1M |  -3.5   4.0k',
      '   1 4601 |   9 2.0   15    30M |  25.0   210k',
    ),
    damage: { line: 4, from: /12/, to: '21' },
    periodSeconds: 1,
    users: { '1/46a2': [1, 5], '1/4601': [2, 10.5] },
    slots: [5],
  },
  {
    format: 'oai',
    text: lines(
      '[NR_MAC]   Frame.Slot 896.0',
      'UE 0a01: CQI 11, RI 1, PMI (0,0)',
      'UE 0a01: dlsch_rounds 90/1/0/0, dlsch_errors 0, pucch0_DTX 3, BLER 0.00022 MCS (0) 9',
      '[NR_MAC]   Frame.Slot 0.0',
      'UE 0a01: CSI [CQI 8 RI 2 PMI (0,1)] SRS [UL-RI 1 TPMI 0]',
    ),
    damage: { line: 2, from: /11/, to: '1x' },
    periodSeconds: 1.28,
    users: { '0a01': [2, 9.5] },
    slots: [11, 8],
  },
  {
    format: 'key-value',
    text: lines(
      '09:00:00.000000 [PHY0] [I] [    0] Worker 0 configured cell 50 PRB',
      '09:00:00.000000 [PHY0] [I] [  100] PUCCH: rnti=0x52, f=2, cqi=7, corr=1.0',
      '09:00:00.000000 [PHY0] [I] [  100] PUCCH: rnti=0x53, f=2, cqi=3, corr=1.0',
      '09:00:00.040000 [PHY0] [I] [  140] PUCCH: rnti=0x52, f=2, cqi=12',
    ),
    damage: { line: 2, from: /cqi=7/, to: 'cqi=7x' },
    periodSeconds: 0.04,
    users: { '0x52': [2, 9.5], '0x53': [1, 3] },
    slots: [7, 12],
  },
  {
    format: 'omnetpp-vec',
    text: lines(
      'version 3',
      'run General-0-20240101',
      'vector 4 Net.ue[0].cellularNic.nrChannelModel[0] measuredSinrDl:vector ETV',
      '4\t10\t0.002\t30',
      'vector 7 Net.ue[0].cellularNic.nrPhy averageCqiDl:vector ETV',
      'attr unit cqi',
      '7\t11\t0.004\t6',
      '4\t12\t0.006\t30',
      '7\t13\t0.008\t9',
    ),
    damage: { line: 7, from: /6$/, to: '6x' },
    periodSeconds: 0.004,
    users: { 'ue[0]': [2, 7.5] },
    slots: [6, 9],
  },
  {
    format: 'scavetool',
    text: lines(
      'run,type,module,name,attrname,attrvalue,vectime,vecvalue',
      'G-0,vector,Net.car[1].cellularNic.nrChannelModel[0],rcvdSinrDl:vector,,,0.1 0.2 0.3,0 10 20',
      'G-0,attr,Net.car[1].cellularNic.nrChannelModel[0],rcvdSinrDl:vector,unit,dB,,',
      'G-0,vector,Net.gnb.cellularNic.channelModel[0],rcvdSinrUl:vector,,,0.1 0.2,30 30',
    ),
    delimiter: ',',
    damage: { line: 2, from: / 0.3/, to: '' },
    periodSeconds: 0.1,
    users: { 'car[1]': [3, 7] },
    slots: [2, 7, 12],
  },
  {
    format: 'table',
    text: lines('user,rate_mbps,time_ms', 'a,12.5,0', 'b,60,0', 'a,2.4,20', 'b,,20'),
    delimiter: ',',
    periodSeconds: 0.02,
    users: { a: [2, 4], b: [1, 15] },
    slots: [6, 2],
  },
];
