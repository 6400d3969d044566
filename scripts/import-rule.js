import { dirname, join, relative, resolve, sep } from "node:path";

const SOURCE = join(import.meta.dirname, "..", "src");
const withinSource = (path) => relative(SOURCE, path).split(sep).join("/");
const isIn = (places, path) => places.some((place) => path === place || path.startsWith(`${place}/`));

/**
 * An ESLint plugin that holds each place in src to the places that it may import. The first place that matches a
 * file counts. In a place's name `*` stands for the file's own game, so no game can reach another.
 */
export const importRules = {
  rules: {
    imports: {
      meta: { schema: [{ type: "object" }] },
      create(context) {
        const file = withinSource(context.filename);
        const [folder, game] = file.split("/");
        const spell = (places) => places.map((place) => place.replace("*", game));
        const [place, { code = [], types = [] }] = Object.entries(context.options[0]).find(([place]) =>
          isIn(spell([place]), file),
        ) ?? [folder, {}];
        const check = (node) => {
          const specifier = node.source?.value;
          if (!specifier?.startsWith(".")) return;
          const target = withinSource(resolve(dirname(context.filename), specifier));
          const typesOnly =
            [node.importKind, node.exportKind].includes("type") || node.type === "TSImportType";
          const allowed = [
            place,
            "StartError.ts",
            "slices.ts",
            "within.ts",
            ...code,
            ...(typesOnly ? types : []),
          ];
          if (isIn(spell(allowed), target)) return;
          context.report({ node, message: `src/${spell([place])} may not import src/${target}.` });
        };
        return {
          "ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration":
            check,
        };
      },
    },
  },
};
