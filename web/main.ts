import { createApp } from 'vue';
import App from './shell/App.vue';
import { router } from './shell/router.ts';
import './shell/base.css';

const app = createApp(App).use(router);
router.isReady().finally(() => app.mount('#app'));
