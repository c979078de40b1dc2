<script setup lang="ts">
import { NSpin } from 'naive-ui';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { PageArea } from '../../../src/reading/page.ts';

/** At zoom 1 the whole picture fits. `turns` counts quarter turns clockwise. `spot` is a place to light up. */
const props = defineProps<{ src: string; alt: string; zoom: number; turns: number; spot?: PageArea }>();
defineEmits<{ failed: [] }>();
const pane = useTemplateRef('pane');
const image = useTemplateRef('image');
const aspect = ref(1);
const loaded = ref('');

// A rotation takes no part in layout, so a box of the turned size gives the pane something to scroll over.
const sizes = computed(() => {
  const isSideways = props.turns % 2 === 1;
  const turnedAspect = isSideways ? 1 / aspect.value : aspect.value;
  return {
    box: { width: `calc(${props.zoom} * min(100cqw, ${turnedAspect} * 100cqh))`, aspectRatio: turnedAspect },
    image: {
      width: `${isSideways ? aspect.value * 100 : 100}%`,
      aspectRatio: aspect.value,
      rotate: `${props.turns * 90}deg`,
    },
  };
});

const spotStyle = computed(() =>
  Object.fromEntries(
    (['left', 'top', 'width', 'height'] as const).map((side) => [side, `${(props.spot?.[side] ?? 0) * 100}%`]),
  ),
);

function measure(): void {
  loaded.value = props.src;
  if (image.value) aspect.value = image.value.naturalWidth / image.value.naturalHeight;
}

function drag({ buttons, pointerType, movementX, movementY }: PointerEvent): void {
  if (buttons === 1 && pointerType === 'mouse') pane.value?.scrollBy(-movementX, -movementY);
}

watch(
  () => props.zoom,
  async function keepCentre() {
    if (!pane.value) return;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = pane.value;
    await nextTick();
    pane.value.scrollTo(
      ((scrollLeft + clientWidth / 2) / scrollWidth) * pane.value.scrollWidth - clientWidth / 2,
      ((scrollTop + clientHeight / 2) / scrollHeight) * pane.value.scrollHeight - clientHeight / 2,
    );
  },
);
</script>

<template>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it -->
  <div ref="pane" class="pane" :class="{ zoomed: zoom > 1 }" tabindex="0" @pointermove="drag">
    <div class="box" v-show="loaded === src" :style="sizes.box">
      <div class="sheet" :style="sizes.image">
        <img ref="image" :src :alt draggable="false" @load="measure" @error="$emit('failed')">
        <mark v-if="spot" :style="spotStyle" />
      </div>
    </div>
    <NSpin v-if="loaded !== src" class="spinner" size="small" />
  </div>
</template>

<style scoped>
.pane {
  position: absolute;
  inset: 0;
  display: flex;
  padding: 12px;
  overflow: auto;
  container-type: size;
  outline-offset: -2px;
  user-select: none;
}

.zoomed {
  cursor: grab;
}

.box {
  position: relative;
  flex: none;
  margin: auto;
}

.sheet img {
  display: block;
  width: 100%;
  border-radius: inherit;
}

mark {
  position: absolute;
  border-radius: 2px;
  outline: 2px solid #e08a00;
  outline-offset: 2px;
  background: rgb(255 200 0 / 25%);
}

.spinner,
.sheet {
  position: absolute;
  top: 50%;
  left: 50%;
  border-radius: 4px;
  translate: -50% -50%;
}
</style>
