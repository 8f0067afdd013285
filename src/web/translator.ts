/** The main page: sends the open files to the service, and shows what comes back. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModuleResult, Report } from '../pipeline/report.js';
import { ApiError, call, curlCommand, formOf } from './api.js';
import { countOf } from './counts.js';
import { action, byId, copy, pickFiles, save, tabs } from './dom.js';
import { Editor } from './editor.js';
import { EXAMPLE } from './example.js';
import { showDiagnostics, showModules, summaryOf } from './report-view.js';
import { SchemaTree } from './schema-tree.js';
import { Sources } from './sources.js';

const TYPING_PAUSE_MS = 400;
const NOTHING: Report = { modules: [], diagnostics: [], missing: [] };

export class Translator {
  private readonly options = byId<HTMLFormElement>('options');
  private readonly sources = new Sources(() => this.translateSoon());
  private readonly result = new Editor(byId('result'), 'Translation');
  private readonly tree = new SchemaTree();
  private tab = 'yang';
  private report = NOTHING;
  private reportFormat: 'yang' | 'yin' = 'yang';
  private chosenName: string | undefined;
  private running: AbortController | undefined;
  private timer = 0;

  constructor() {
    const onClick = (id: string, act: (trigger: HTMLElement) => unknown): void =>
      byId(id).addEventListener(
        'click',
        action(() => act(byId(id))),
      );
    for (const id of ['open', 'supply']) onClick(id, () => pickFiles((files) => this.add(files)));
    onClick('example', () => this.replaceWith([new File([EXAMPLE], 'EXAMPLE-TANK-MIB.txt')]));
    onClick('clear', () => this.replaceWith([]));
    onClick('copy', (trigger) => copy(this.content ?? '', trigger));
    onClick('download', () => save(this.chosen?.file ?? '', new Blob([this.content ?? ''])));
    onClick('download-zip', async () =>
      save(`${this.format}.zip`, await (await this.post(this.query(), 'application/zip')).blob()),
    );
    onClick('copy-curl', (trigger) => copy(curlCommand(this.sources.files, this.query(), this.outputName), trigger));
    this.options.onchange = action(() => this.translate());
    tabs(byId('formats'), (tab) => {
      this.tab = tab;
      return this.format === this.reportFormat && !this.running ? this.showResult() : this.translate();
    });
  }

  async add(files: readonly File[]): Promise<void> {
    await this.sources.add(files);
    await this.translate();
  }

  replaceWith(files: readonly File[]): Promise<void> {
    this.sources.clear();
    this.chosenName = undefined;
    return this.add(files);
  }

  async translate(): Promise<void> {
    clearTimeout(this.timer);
    this.running?.abort();
    const running = new AbortController();
    const { format } = this;
    const started = Date.now();
    const tick = (): void =>
      byId('status').replaceChildren(`Translating… ${Math.round((Date.now() - started) / 1000)} s`);
    const clock = setInterval(tick, 500);
    this.running = running;
    byId('progress').hidden = false;
    let report = NOTHING;
    try {
      if (this.sources.files.length > 0) report = await this.requestReport(running.signal);
    } finally {
      clearInterval(clock);
      if (this.running === running) {
        this.running = undefined;
        byId('progress').hidden = true;
        await this.showReport(report, format);
      }
    }
  }

  private get format(): 'yang' | 'yin' {
    return this.tab === 'yin' ? 'yin' : 'yang';
  }

  private get chosen(): ModuleResult | undefined {
    const { modules } = this.report;
    return modules.find(({ name, file }) => name === this.chosenName && file) ?? modules[0];
  }

  private get content(): string | undefined {
    return this.chosen?.ok || this.query().has('keepGoing') ? this.chosen?.content : undefined;
  }

  private get outputName(): string {
    const [only, ...more] = this.report.modules.flatMap(({ file }) => file ?? []);
    return only && more.length === 0 ? only : `${this.format}.zip`;
  }

  /** Only what differs from the defaults. */
  private query(): URLSearchParams {
    const given = [...new FormData(this.options)].map(([name, value]) => [
      name,
      value === 'on' ? 'true' : String(value),
    ]);
    return new URLSearchParams(
      [...given, ['format', this.format]].filter(([, value]) => value !== 'rfc6643' && value !== 'yang'),
    );
  }

  private post(query: URLSearchParams, accept: string, signal?: AbortSignal): Promise<Response> {
    return call(`translate?${query}`, { method: 'POST', body: formOf(this.sources.files), signal }, accept);
  }

  /** Always keeps going, so that one module's errors do not hide the others; `content` holds back what has errors. */
  private async requestReport(signal: AbortSignal): Promise<Report> {
    const query = this.query();
    query.set('keepGoing', 'true');
    try {
      return await (await this.post(query, 'application/json', signal)).json();
    } catch (error) {
      if (error instanceof ApiError && error.status === 422) return error.problem as Report;
      throw error;
    }
  }

  private translateSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      action(() => this.translate()),
      TYPING_PAUSE_MS,
    );
  }

  private showReport(report: Report, format: 'yang' | 'yin'): Promise<void> {
    this.report = report;
    this.reportFormat = format;
    byId('status').textContent = report === NOTHING ? '' : summaryOf(report);
    showDiagnostics(report, (diagnostic) => this.goTo(diagnostic));
    showModules(report, this.chosen, (name) => {
      this.chosenName = name;
      this.sources.follow(name);
      return this.showResult();
    });
    return this.showResult();
  }

  private goTo({ file, line, column, source }: Diagnostic): void {
    if (!this.sources.goTo(file, line, column))
      throw new Error(`${file} is not open here.${source ? ` Its line ${line} is: ${source.trim()}` : ''}`);
  }

  private async showResult(): Promise<void> {
    const { content, chosen, report } = this;
    const blocked = countOf('error', report.diagnostics) > 0 && !this.query().has('keepGoing');
    const enabled = { copy: content, download: content, 'download-zip': content && !blocked, 'copy-curl': chosen };
    for (const [id, on] of Object.entries(enabled)) byId<HTMLButtonElement>(id).disabled = !on;
    byId('download-zip').title = blocked ? 'Mend the errors, or tick “Keep going”' : '';
    byId('result').hidden = !content || this.tab === 'tree';
    byId('tree').hidden = !content || this.tab !== 'tree';
    byId('no-result').hidden = Boolean(content);
    const withErrors = `${chosen?.name} has errors. Mend them, or tick “Keep going” to see what could be translated.`;
    byId('no-result').textContent = chosen?.content
      ? withErrors
      : report === NOTHING
        ? 'The YANG appears here.'
        : 'There is nothing to translate; the diagnostics say why.';
    if (content && this.tab === 'tree') await this.tree.show(content);
    else if (content) this.result.show(content, this.reportFormat);
  }
}
