import type { Located, Position } from '../core/position.js';

export interface XmlAttribute {
  /** As written, prefix included. */
  readonly name: Located;
  readonly value: Located;
}

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  /** Empty for none. Tomcat reads its own files without namespaces, so to it a prefixed element is an unknown one. */
  readonly prefix: string;
  /** The URI that the prefix or the default stands for; empty for none. */
  readonly namespace: string;
  /** Without the `xmlns` declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** The element's own text, trimmed, with references, CDATA and placeholders resolved. */
  readonly content: Located;
  readonly at: Position;
}

export type ServletDtd = '2.2' | '2.3';

export interface XmlDocument {
  readonly root: XmlElement;
  /** The DTD that the DOCTYPE names, which is never read. It has a `version` if it is one of those for `web.xml`. */
  readonly dtd?: { readonly version?: ServletDtd; readonly at: Position };
}
