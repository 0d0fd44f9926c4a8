const [slider, output, button] = document.querySelector('#app').children;
slider.addEventListener('input', () => (output.value = slider.value));
button.addEventListener('click', () => (slider.value = output.value = 100));
