import { readFileSync } from 'node:fs'
import type { Element } from '@xmldom/xmldom'
import type { RunScript } from './pretend-browser'

// All that reaches into `@plantuml/core`. The package is PlantUML's Java, compiled, with a thin SVG writer that drops
// links, gradients and shadows. It has no hook for those, so its text is patched as it is loaded. The names in the
// patches are its minifier's, and so package.json pins its version. After an upgrade, run `npm run compare-plantuml`.

export interface Engine {
  renderToString(
    lines: string[],
    onSuccess: (svg: string) => void,
    onError: (message: string) => void,
    options: { maxSvgSize: number },
  ): void
}

/** What the patched engine calls while it draws. */
export interface EngineHooks {
  /** The source, after the preprocessor. */
  onSource(lines: string[]): void
  /** The name of the Java class that has taken the source, if it has kept its name. */
  onKind(factory: string | null): void
  /** A note on the source, such as of a deprecated setting, which the jar draws above the diagram. */
  onNotice(text: string): void
  /** The engine has caught an error of JavaScript or of Java, and may go on. */
  onCaught(error: unknown): void
  /** Whether the stack has been too small for something in this drawing. */
  hasOverflowed(): boolean
  /** Returns the element that is to hold what is drawn until the link ends. */
  openLink(parent: Element, url: string, tooltip: string): Element
  /** Returns the fill. `direction` is one of PlantUML's `|`, `-`, `/` and `\`. */
  gradient(from: string, to: string, direction: string): string
  onShape(element: Element, hasShadow: boolean): void
  /** Returns the colour that is lighter by `percent`. */
  shade(colour: string, percent: number): string
}

/** Declares the variables that the patches share. */
const PROLOGUE = `'use strict';let hasShadow,skinNames,lineTypes=new Map();`

const PATCHES: Readonly<Record<string, readonly [find: string, replace: string]>> = {
  // It would try the kind of the previous diagram first, and so read a sequence diagram as classes.
  'the choice of a kind': [
    'if(Byg(d)<10)a.bWG=null;',
    'a.bWG=null;hooks.onSource(d.bLU.bJZ.data.slice(0,d.bLU.bDm).map(x=>Cx(x.bDs)));',
  ],
  // Its regular expressions get these classes wrong, so `B:uses` would be one name, and `A\\B` none.
  'the separator in a name': [
    String.raw`[^%pLN%s_$#\\:{}<>%g]|[\\\\]{2}`,
    String.raw`(?![%pLN%s_$#:{}<>%g]).|\\\\\\\\`,
  ],
  'the kind': ['Oc(Bu(Z9),E(70));a.bWG=j;', 'hooks.onKind(Dl(j).bHY[GZ].name);'],
  'the start of a link': [
    'E1f=(a,b)=>{return;}',
    'E1f=(a,b)=>{let c=CBh(a);Y(c.cdJ,Crl(hooks.openLink(XI(c),Cx(b.cRZ),Cx(b.cH4))));}',
  ],
  'the end of a link': ['Ezb=a=>{return;}', 'Ezb=a=>{Dlq(a);}'],
  // It never decodes a PNG, so a scaled copy would be blank. The browser can scale the original.
  'a scaled image': ['c.bZL=j;c.cfV=null;', 'c.bZL=j;c.cfV=e.cfV;'],
  'a fill': [
    'if(e!==null)Bbs(b,AIG(e,c));',
    'if(e instanceof ASS)Bbs(b,FB(hooks.gradient(Cx(AIG(e.b4V,c)),Cx(AIG(e.cuX,c)),String.fromCharCode(e.c1L))));else if(e!==null)Bbs(b,AIG(e,c));',
  ],
  'the start of a shape': [
    'case 0:c=b instanceof BnN;if(c){b=b.cy7;',
    'case 0:hasShadow=b.bDF>0;c=b instanceof BnN;if(c){b=b.cy7;',
  ],
  'the style of a shape': ['A37=(a,b)=>{let c;', 'A37=(a,b)=>{let c;hooks.onShape(b,hasShadow);'],
  'the box of notices': [
    'if(e!==null&&!A9N(e)){i=new CHB;',
    'if(e!==null)for(let all=ND(e);all.cs();){let words=[];for(let own=Bi(all.ct().bX0);Bd(own);)words.push(Cx(Bc(own)));hooks.onNotice(words.join(" "));}if(false){i=new CHB;',
  ],
  // These two give their colour back unchanged, also in themes.
  '%lighten': ['((DR(Lw(),g)).vY(h)).m$()', 'FB(hooks.shade(Cx(DR(Lw(),g).m$()),h))'],
  '%darken': ['((DR(Lw(),g)).vy(h)).m$()', 'FB(hooks.shade(Cx(DR(Lw(),g).m$()),-h))'],
  // Its regular expressions recurse for each character, and it takes an overflow of the stack for a syntax error.
  'a caught error': ['Q=err=>{let ex=err[Bpl];', 'Q=err=>{hooks.onCaught(err);let ex=err[Bpl];'],
  // It formats a line for the console at each step.
  'the log': ['Oc=(b,c)=>{let d;A0s();', 'Oc=(b,c)=>{let d;return;'],
  // These two change no result. Together they save about a tenth of the time.
  'a short string': [
    'BFc=(array,offset,count)=>{',
    'BFc=(array,offset,count)=>{if(count<256){let codes=new Array(count);for(let i=0;i<count;i++)codes[i]=array[offset+i];return String.fromCharCode.apply(null,codes);}',
  ],
  'the values of an enum': ['c=(Bas(a.b30.bK3)).data;', 'c=(a.b30.bK3.values??=Bas(a.b30.bK3)).data;'],
  // These four change none either. They remember what depends on a text alone, since C4 repeats thousands of lines.
  'the type of a line': ['a.cEI=EOn(a);', 'a.cEI=lineTypes.getOrInsertComputed(a.bDs.bDl,()=>EOn(a));'],
  'the name of a skin parameter': ['c=DS(a.cz2,b);', 'c=DS(a.cz2=skinNames??=a.cz2,b);'],
  'the search for a command': [
    'f=Bi(a.car);while(Bd(f)){d=Bc(f);c:{try{g=d.ls(e);',
    'let line=AQS(c).bDs.bDl,refusals=(a.refusals??=new Map()).get(line)??0,tried=0;f=Bi(a.car);while(Bd(f)){d=Bc(f);if(tried++<refusals)continue;c:{try{g=d.ls(e);',
  ],
  'a command that refuses a line': [
    'if (g===Pn){KS(c);return Btm(d,e);}',
    'if(g===Le&&tried===refusals+1&&!hooks.hasOverflowed())a.refusals.set(line,++refusals);if(g===Pn){KS(c);return Btm(d,e);}',
  ],
  'the exports': ['export{C as render,D as renderToString};', 'return{renderToString:D};'],
}

export function loadEngine(run: RunScript, hooks: EngineHooks): Engine {
  const filename = require.resolve('@plantuml/core')
  let source = readFileSync(filename, 'utf8')
  for (const [subject, [find, replacement]] of Object.entries(PATCHES)) {
    // Its lines are broken wherever they grow long.
    const pattern = new RegExp(
      Array.from(find.replaceAll(' ', ''), (character) => RegExp.escape(character)).join('\\s?'),
    )
    if (!pattern.test(source))
      throw new Error(`@plantuml/core has changed in ${subject}; install the version that antora-figures names`)
    source = source.replace(pattern, () => replacement)
  }
  return run(PROLOGUE + source, filename, { hooks }) as Engine
}
