<template>
  <span class="brand"><img src="/logo.svg" alt="" width="28" height="28">Arsip</span>
</template>

<style scoped>
.brand {
  display: flex;
  align-items: center;
  gap: 10px;
  padding-left: 6px;
  font-size: 18px;
  font-weight: 700;
  letter-spacing: -0.02em;
}
</style>
