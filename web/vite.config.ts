import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue()],
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    reportCompressedSize: false,
    // The largest chunk is the relation graph, which loads only when it is shown.
    chunkSizeWarningLimit: 800,
  },
});
