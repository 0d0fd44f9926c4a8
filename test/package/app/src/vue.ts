import 'enamel-ui';
import 'enamel-ui/vue';
import { createApp } from 'vue';
import App from './app.vue';

createApp(App).mount('#app');
