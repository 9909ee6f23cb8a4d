export const PIN = '2468';
export const NAMES = { manager: 'Manager 1', engineer: 'Engineer 1', inspector: 'Inspector 1' };

/** Calls a procedure as the page does: a mutation if there is an input, otherwise a query. */
export async function call(url, path, input) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(input) };
  const { result, error, message } = await (await fetch(`${url}api/${path}`, input === undefined ? {} : post)).json();
  if (!result) throw new Error(`${path}: ${error?.message ?? message}`);
  return result.data;
}

/** Signs in the user of that role, made at first need. Open or reload the page afterwards. */
export async function signIn(url, role) {
  const { users } = await call(url, 'people.session');
  let user = users.find(({ name }) => name === NAMES[role]);
  if (!user) {
    if (role !== 'manager') await signIn(url, 'manager');
    user = await call(url, 'people.add', { name: NAMES[role], role, pin: PIN });
    if (users.length === 0 && role === 'manager') return user;
  }
  return (await call(url, 'people.signIn', { userId: user.id, pin: PIN })).user;
}
