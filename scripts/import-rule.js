import { dirname, join, relative, resolve, sep } from "node:path";

const SOURCE = join(import.meta.dirname, "..", "src");
const withinSource = (path) => relative(SOURCE, path).split(sep).join("/");
const isIn = (places, path) => places.some((place) => path === place || path.startsWith(`${place}/`));

/** An ESLint plugin that holds each folder of src to the folders that it may import, at any depth. */
export const importRules = {
  rules: {
    imports: {
      meta: { schema: [{ type: "object" }] },
      create(context) {
        const [folder] = withinSource(context.filename).split("/");
        const { code = [], types = [] } = context.options[0][folder] ?? {};
        const check = (node) => {
          const specifier = node.source?.value;
          if (!specifier?.startsWith(".")) return;
          const target = withinSource(resolve(dirname(context.filename), specifier));
          const typesOnly =
            [node.importKind, node.exportKind].includes("type") || node.type === "TSImportType";
          if (isIn([folder, "StartError.ts", "within.ts", ...code, ...(typesOnly ? types : [])], target))
            return;
          context.report({ node, message: `src/${folder} may not import src/${target}.` });
        };
        return {
          "ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration":
            check,
        };
      },
    },
  },
};
