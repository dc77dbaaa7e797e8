export default {
  input: "../../target/clients/typescript.json",
  output: { path: "src/generated", module: { extension: ".js" } },
  logs: { file: false },
  plugins: [
    "@hey-api/typescript",
    { name: "@hey-api/client-fetch", throwOnError: true, baseUrl: false },
    {
      name: "@hey-api/sdk",
      operations: { strategy: "single", containerName: "Api" },
      responseStyle: "data",
    },
  ],
};
