// Reading the JSON Schema of a document.

export const isObject = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export class Schema {
  constructor(root) {
    this.root = root;
    this.kinds = new Map(root.oneOf.map((each) => this.resolve(each)).map((kind) => [kind.properties.kind.const, kind]));
  }

  /** A field's own description comes before that of the part which it refers to. */
  resolve(node = {}) {
    return node.$ref ? { ...this.root.$defs[node.$ref.split("/").pop()], ...node } : node;
  }

  field(node, name) {
    return this.resolve(Object.hasOwn(node.properties, name) ? node.properties[name] : {});
  }

  /** Which of a field's object forms, such as a steel's Fy and Fu, a value is in. An empty one is in the first. */
  variant(node, value) {
    const forms = node.anyOf.map((each) => this.resolve(each)).filter((each) => each.properties);
    return forms.find((form) => Object.keys(value).every((name) => Object.hasOwn(form.properties, name)));
  }

  /** A value with its required parts in place and no numbers: the page invents none. */
  blank(node) {
    if (node.type === "array") {
      const item = this.resolve(node.items);
      return item.properties ? Array.from({ length: node.minItems ?? 0 }, () => this.blank(item)) : undefined;
    }
    if (!node.properties) return node.const;
    const parts = (node.required ?? []).map((name) => [name, this.blank(this.field(node, name))]);
    return Object.fromEntries(parts.filter(([, value]) => value !== undefined));
  }

  /** A document of another kind, which keeps the parts that the two kinds share. */
  asKind(connection, name) {
    const [from, to] = [this.kinds.get(connection.kind), this.kinds.get(name)];
    const shape = (node) => JSON.stringify({ ...node, description: null });
    const shared = Object.entries(connection).filter(
      ([key]) => !["id", "refs", "note"].includes(key) && from && shape(from.properties[key]) === shape(to.properties[key]),
    );
    return { ...this.blank(to), ...Object.fromEntries(shared) };
  }
}
