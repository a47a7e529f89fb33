import { attachUploads } from '/uploads/client.js';

const form = document.querySelector('form');
attachUploads(form, { endpoint: '/uploads' });

// An empty repetition would be an empty row in the letter.
form.addEventListener('formdata', ({ formData }) => {
  const children = formData.getAll('tfChild').filter((name) => name.trim());
  formData.delete('tfChild');
  for (const name of children) formData.append('tfChild', name);
});
