/** The lines of a saved walk that are no values. None of them is ever part of a string without quotes. */

interface Aside {
  readonly pattern: RegExp;
  /** Without one the line is passed over. It never quotes the line, which may hold a community string. */
  readonly fault?: string;
  /** A device's text may have such a line too. */
  readonly mayBeText?: boolean;
}

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

export const BROKEN_OFF = 'the walk broke off here, so values are missing. Walk again to get them';

export const PROMPT = "this line is a shell's prompt or command. Remove it";

export const TRAP_HEADER =
  "this line is of snmptrapd's log, not of a walk. Remove it, and convert the traps separately";

export const DAEMON_LINE = "this line is a remark of one of Net-SNMP's daemons. Remove it";

/** A packet in hex, as -d, tcpdump, hexdump and xxd show it: an offset, and then octets. It holds the community string. */
export const PACKET_DUMP =
  /^\s*(?:0x)?[\da-fA-F]{4,8}(?::\s+| {2})(?:[\da-fA-F]{2}){1,2}(?: {1,2}[\da-fA-F]{2}| {3}|\s*$)/;

/** Whatever the program is and however its words are quoted, a command gives a secret by one of these options. */
const COMMAND_WITH_SECRET = anyOf(
  /\b[Ss]nmp(?:bulk)?(?:[Ww]alk|get|getnext|set|table|trap|inform)(?:\.exe)?['",]* +['"]?-/,
  /(?:snmp|SNMP|Snmp).{0,400}[ '"]-[cCAX]['",]* ?['"]?[^\s/'",-]/,
  /[ '"](?:-v['", ]{0,4}2c\b|--?(?:community|(?:auth|priv)?-?pass))/,
  /\b(?:[Cc]ommunity|COMMUNITY)['"]? ?[=:]|\bsnmp(?:-server|-agent)? community |^\s*r[ow]community6? /,
);

/** Net-SNMP writes this to another stream than the values, so it may land in the middle of one. */
export const TIMEOUT = 'Timeout: No Response from';

export const PAGER_MARK =
  /--More--(?:\(\d+%\))?|---\(more(?: \d+%)?\)---|-{2,4} More -{2,4}|\(END\)|lines \d+-\d+(?:\/\d+)?/;

const ASIDES: readonly Aside[] = [
  {
    pattern: anyOf(
      /^(?:Timeout: No Response|Error in packet|Error: OID not increasing|snmp(?:bulk)?(?:walk|get|getnext): |\^C)/,
      /^%?Failed to get value of SNMP variable|^Request failed/,
    ),
    fault: BROKEN_OFF,
  },
  {
    // What Net-SNMP adds to an error, and what it and other walkers say at the start and the end.
    pattern: anyOf(
      /^(?:Reason: \(|Failed object: | >= \S+$|End of MIB\s*$|Variables found: \d|Total traversal time = |Total: \d+$)/,
      /^(?:MIB search path: |Cannot (?:find module|adopt OID in) |Did not find '|Unlinked OID in |Undefined identifier: )/,
      /^(?:Created directory: |No log handling enabled|\S.{0,200}: At line \d+ in \S)/,
      /^(?:Received|Sending|Resending) \d+ bytes? (?:packet )?(?:from|to) |^\S+ = No Such (?:Object|Instance) /,
      /^(?:SnmpWalk v\d.{0,80}|\[ More useful network tools.{0,80}|\{(?:master|backup|primary|secondary)(?::\w+)?\})$/,
    ),
  },
  { pattern: new RegExp(`^\\s*(?:${PAGER_MARK.source}|:)\\s*$`) },
  {
    pattern: anyOf(
      COMMAND_WITH_SECRET,
      /\bshow snmp mib /,
      /^(?:\([\w.-]+\) )?\[?[\w.-]+@[\w.-]+(?:[: ].{0,200}[$#%]|[>#$])(?: |$)/,
      /^(?:PS )?[A-Z]:\\.{0,200}>|^(?:-?(?:ba|z|k)?sh-[\d.]+[$#]|[~/][\w./-]* ?[$#%]|\$)(?: |$)/,
      /^[\w.-]{1,64}(?:\([\w-]+\))?(?:#|>(?: |$)|>(?=sh))|^[\w.-]+:[~/\w].{0,200}\$(?: |$)|^[#%>] ?$|^.{0,200}[\w~/\]] ?\$ $/,
      // In UTF-8, the arrows of popular shell themes.
      /^\xe2(?:\x9e\x9c|\x9d\xaf)/,
    ),
    fault: PROMPT,
  },
  { pattern: /^[^\t="]{0,400}\b(?:TRAP2?|INFORM), SNMP v\w+, (?:community|user) /, fault: TRAP_HEADER },
  { pattern: /^(?:AgentX (?:master|subagent) |NET-SNMP version \d|Reconfiguring daemon)/, fault: DAEMON_LINE },
  { pattern: anyOf(/^# /, PACKET_DUMP), mayBeText: true },
];

const ANY_ASIDE = anyOf(...ASIDES.map(({ pattern }) => pattern));

export const asideOf = (line: string): Aside | undefined =>
  ANY_ASIDE.test(line) ? ASIDES.find(({ pattern }) => pattern.test(line)) : undefined;
