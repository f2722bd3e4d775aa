// Node gives `require` the export named "module.exports", but most bundlers give it the whole namespace, which can be
// neither called nor assigned to. For the APIs that need either, package.json sends bundlers to the files beside this.

export = <Api extends object>(required: Api): Api =>
  (Reflect.get(required, 'module.exports') as Api | undefined) ?? required;
