// Version 1.17.0 was published without its types. It exports all of onnxruntime-common.
declare module 'onnxruntime-node' {
  export * from 'onnxruntime-common';
}
