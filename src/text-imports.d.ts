/** The pages import their own templates as text, to show the code that they run. */
declare module '*.html' {
  const text: string;
  export default text;
}
