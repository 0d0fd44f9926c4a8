<script setup lang="ts">
import { ref } from 'vue';

const gain = ref(25);
const full = ref(false);
</script>

<template>
  <ui-slider v-model="gain" label="Gain" />
  <output>{{ gain }}</output>
  <button @click="((gain = 100), (full = true))">Full</button>
  <ui-checkbox v-model="full" type="checkbox" style="--ui-accent: blue">Full</ui-checkbox>
  <template v-if="gain < 0">
    <ui-menu @ui-select="({ value }) => value.toUpperCase()" />
    <!-- @vue-expect-error There is no such indicator. -->
    <ui-slider indicator="needle" />
  </template>
</template>
