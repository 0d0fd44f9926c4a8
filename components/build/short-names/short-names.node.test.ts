import { expect } from 'chai';
import ts from 'typescript';
import { findInternalNames } from './internal-names.mjs';
import { chooseShortNames } from './choose.mjs';

const SOURCE = `
  class Inner { samples = 1; settle(): void {} fromFile = 1; byText = 1; uniform = 1; listed = 1; handleEvent(): void {} }
  class Other { apart = 1 }
  class Returned { reached = 1 }
  interface Host { perhaps?(): void }
  function paint(uniforms: Record<string, number>): void {}
  export class Shown {
    open = 1;
    protected kept = 1;
    /** @internal */
    secret = 1;
    get part(): Returned { return new Returned(); }
    run(host: object): void {
      const uniforms = { uniform: 1 };
      const listed = { listed: 1 };
      paint(uniforms);
      Object.keys(listed);
      if ('byText' in host) new Inner().settle();
    }
  }`;

function shortNamesOf(source) {
  const options = { lib: ['lib.es5.d.ts', 'lib.dom.d.ts'], types: [], strict: true };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) =>
    name === 'kit.ts'
      ? ts.createSourceFile(name, source, ts.ScriptTarget.ES2022)
      : getSourceFile(name, ...rest);
  const program = ts.createProgram(['kit.ts'], options, host);
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('kit.ts')));
  return chooseShortNames(findInternalNames(program, exported, ['fromFile']));
}

describe('short names', () => {
  const short = shortNamesOf(SOURCE);

  it('are given only where no user, browser, file or text knows the name', () => {
    expect(short).to.have.all.keys('samples', 'settle', 'apart', 'perhaps', 'secret');
  });

  it('are shared only by names that no object has together', () => {
    expect(short.samples).not.to.equal(short.settle);
    expect([short.samples, short.settle]).to.include(short.apart);
    expect(Object.values(short).filter((name) => name === short.perhaps)).to.have.length(1);
  });

  it("stay clear of a subclass's own on an exported class", () => {
    expect(short.secret).to.match(/^\$/);
  });
});
