/** The build of seqline that this process measures, as contenders.mjs chose it. Run by hand, a script gets dist/. */
const { folder = new URL('../../dist/', import.meta.url), compile = true } = JSON.parse(
  process.env.BENCH_SUBJECT ?? '{}',
);

export const seqline = await import(new URL('index.mjs', folder));
export const { Seq } = seqline;

Seq.configure({ compile });
